import { connect } from "nematic/char";
import { backpack } from "nematic/i2c";

I2C1.setup({ scl: B8, sda: B9 });
const lcd = connect({ bus: backpack(I2C1, 0x27) });
lcd.show(["Two wires", "über I²C"]);
