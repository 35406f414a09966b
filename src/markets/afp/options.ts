import * as z from "zod";
import { choice, expected, typed } from "../../shared/fields.ts";
import { address, symbol } from "./fields.ts";

export const afpOptionsSchema = z.object(
  {
    builder: typed(String, address()).describe("The address that registers the products."),
    symbol: typed((text) => text.toUpperCase(), symbol()).describe(
      "The product's symbol. With several outcomes, each adds its number to it.",
    ),
    network: choice(["mainnet", "bakerloo"]),
  },
  expected("an object with builder, symbol and network"),
);

export type AfpOptions = z.output<typeof afpOptionsSchema>;
