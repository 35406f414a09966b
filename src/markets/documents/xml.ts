import { Parser } from "htmlparser2";
import type { Json } from "../../shared/json.ts";
import { squeeze } from "../../shared/text/strings.ts";
import { assertWithin, DOCUMENT_LIMITS } from "./document.ts";

interface OpenElement {
  fields: Map<string, Json[]>;
  text: string;
}

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function add({ fields }: OpenElement, name: string, value: Json): void {
  const siblings = fields.get(name);
  if (siblings) siblings.push(value);
  else fields.set(name, [value]);
}

function toValue(element: OpenElement): Json {
  const text = squeeze(element.text);
  if (element.fields.size === 0) return text;
  if (text) add(element, "value", text);
  return Object.fromEntries(
    Array.from(element.fields, ([name, values]) => [
      name,
      values.length > 1 ? values : (values[0] ?? null),
    ]),
  );
}

/** XML as records: attributes and children become fields, and repeated children a list. */
export function parseXml(xml: string): Json {
  const root: OpenElement = { fields: new Map(), text: "" };
  const open = [root];
  let values = 0;
  const parser = new Parser(
    {
      onopentag(_name, attributes) {
        const element: OpenElement = { fields: new Map(), text: "" };
        for (const [name, value] of Object.entries(attributes)) {
          if (!/^(?:xmlns|xsi:)/.test(name)) add(element, localName(name), value);
        }
        values += 1 + element.fields.size;
        assertWithin(values, DOCUMENT_LIMITS.dataValues, "values");
        assertWithin(open.push(element), DOCUMENT_LIMITS.dataDepth, "levels of nesting");
      },
      ontext(text) {
        (open.at(-1) ?? root).text += text;
      },
      onclosetag(name) {
        const element = open.length > 1 && open.pop();
        if (element) add(open.at(-1) ?? root, localName(name), toValue(element));
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return toValue(root);
}
