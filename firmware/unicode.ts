// Every script, for text that may be in any.
import "nematic/greek";
import "nematic/vietnamese";
import "nematic/hebrew";
import "nematic/kana";
import "nematic/letters";
import "nematic/symbols";
