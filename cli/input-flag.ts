import { InvalidArgumentError, type Command } from "commander";
import { planInputs, type Input } from "../sim/input-script";
import { Circuit } from "../sim/circuit";
import { SetupError } from "../sim/setup-error";

export interface InputFlag {
  input?: Input[];
}

const HELP = `
Inputs:
  --input 1:A0=0.5              a level from 0 to 1, or float to let go
  --input 1:B4=press            a button, held for 0.1 s; also press:2 for 2 s, and bounce for a worn one
  --input 1:A0,A1=-3            an encoder, turned by three clicks
  --input 1:temperature=19.5    every thermometer, in degrees Celsius
  --input 1:B8=19.5C            the DS18B20 on one pin; unplug takes it away
  --input '1:Serial1=hello\\n'   text for a serial port`;

export function parseInput(text: string, earlier: Input[] = []): Input[] {
  const [, seconds, target, value] = /^\s*(\d+\.?\d*|\.\d+)\s*:\s*([^=]+?)\s*=(.*)$/s.exec(text) ?? [];
  if (seconds === undefined) throw new InvalidArgumentError("Expected SECONDS:PIN=LEVEL, such as 1.5:B4=1.");
  const input = { seconds: Number(seconds), target, value };
  try {
    planInputs(new Circuit(), [input]);
  } catch (error) {
    throw error instanceof SetupError ? new InvalidArgumentError(`In it, ${error.message}.`) : error;
  }
  return [...earlier, input];
}

export function addInputFlag(command: Command): Command {
  return command
    .option("--input <seconds:pin=level>", "what to do to the board, and when; give it once for each input", parseInput)
    .addHelpText("after", HELP);
}
