// Node's own timers keep their types in a project that also has programs for the board.
import "nematic/char";

setTimeout(() => process.exit(), 100).unref();
console.log(require.resolve(process.env.HOME ?? process.version), global.Buffer.from(btoa("a")));
