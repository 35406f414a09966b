import { invalid } from "../../../shared/refusal.ts";
import { decodeFile } from "../input/decode.ts";
import { inFile, readBytes } from "../input/inputs.ts";

const MAX_FILE_BYTES = 64 * 2 ** 20;

/** Any fault in reading it is reported under the file's name. */
export async function readFileAs<Value>(
  path: string,
  encoding: string | undefined,
  read: (text: string) => Value,
): Promise<Value> {
  try {
    const bytes = await readBytes(path);
    if (bytes.length > MAX_FILE_BYTES) throw invalid(["is larger than 64 MiB; split it"]);
    return read(decodeFile(bytes, encoding));
  } catch (error) {
    throw inFile(path, error);
  }
}
