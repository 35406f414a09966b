import A from "./assets/cards/A.png" with { type: "bytes" };
import Aa from "./assets/cards/Aa.png" with { type: "bytes" };
import Aaa from "./assets/cards/Aaa.png" with { type: "bytes" };
import B from "./assets/cards/B.png" with { type: "bytes" };
import Ba from "./assets/cards/Ba.png" with { type: "bytes" };
import Baa from "./assets/cards/Baa.png" with { type: "bytes" };
import C from "./assets/cards/C.png" with { type: "bytes" };
import Ca from "./assets/cards/Ca.png" with { type: "bytes" };
import Caa from "./assets/cards/Caa.png" with { type: "bytes" };
import site from "./assets/cards/site.png" with { type: "bytes" };

/** The images that links unfurl with. `npm run cards` draws them. */
export const CARDS = { Aaa, Aa, A, Baa, Ba, B, Caa, Ca, C, site };
