// Finds a source file's imports of assets, and its strings, for the converters.
import type { NodePath, types } from "@babel/core";
import { decodeUtf8Lossily } from "../../common/bytes";
import { isAsset, onlyDefault, type AssetImport } from "../assets/index";
import { t } from "./babel";
import { Refusal } from "./refusal";
import { stringsIn } from "./strings";

const PREFIX = "asset:";

interface Request extends Pick<AssetImport, "attributes"> {
  name: string;
  line: number;
}

function attributesOf(statement: types.Statement | undefined): Request["attributes"] {
  if (!statement || !("attributes" in statement)) return [];
  return (statement.attributes?.splice(0) ?? []).map(({ key, value }) => [
    t.isIdentifier(key) ? key.name : decodeUtf8Lossily(key.value),
    decodeUtf8Lossily(value.value),
  ]);
}

/** The bundler takes one name for one module, so the attributes move into the name. */
export function markAssetImport(program: NodePath<types.Program>, source: types.StringLiteral, taken: string[]): void {
  if (!isAsset(source.value)) return;
  const statement = program.node.body.find((node) => "source" in node && node.source === source);
  if (statement && taken.some((name) => name !== "default")) throw new Refusal(source, onlyDefault(source.value));
  const request: Request = {
    name: source.value,
    line: source.loc?.start.line ?? 1,
    attributes: attributesOf(statement),
  };
  source.value = PREFIX + encodeURIComponent(JSON.stringify(request));
}

export function markedAssetImport(name: string): Request | undefined {
  return name.startsWith(PREFIX) ? JSON.parse(decodeURIComponent(name.slice(PREFIX.length))) : undefined;
}

/** The text of a file's strings, which are bytes by now, without the names of its modules. */
export function textsIn(program: types.Program, moduleNames: types.Node[]): string[] {
  return stringsIn(program, moduleNames).map((bytes) => decodeUtf8Lossily(bytes));
}
