// The guidance sign. It needs no key, and runs unattended: it never shows an old number, and recovers by itself.

import { h, patch } from "./lib/dom.js";
import { byName, count, NONE } from "./lib/format.js";
import { Problem, readAll, send } from "./lib/http.js";
import { sleep } from "./lib/timers.js";

/** @typedef {{zoneId: string, name: string, available: number, state: import("./lib/types.js").ZoneState}} Offer */

const REFRESH_MILLIS = 3000;
const TRUSTED_MILLIS = 30_000;
const PAGE_MILLIS = 10_000;
const MOST_ROWS = 9;

/** /board?zones=a,b shows only those, in that order. */
const wanted = (new URLSearchParams(location.search).get("zones") ?? "").split(/[\s,]+/).filter(Boolean);
/** @type {{offers: Offer[], at: number} | null} */
let known = null;
let trouble = "";

async function refresh() {
  try {
    const signal = AbortSignal.timeout(10_000);
    /** @type {Offer[]} */
    const all = await readAll("/api/v1/availability", async (url) => (await send(url, { signal })).json());
    const offers = wanted.length
      ? wanted.flatMap((id) => all.find((offer) => offer.zoneId === id) ?? [])
      : all.sort((a, b) => byName(a.name, b.name));
    known = { offers, at: performance.now() };
    trouble =
      offers.length > 0 ? "" : wanted.length > 0 ? "None of the zones in this address exists" : "No car parks yet";
  } catch (failure) {
    const switchedOff = failure instanceof Problem && failure.status === 401;
    if (switchedOff) known = null;
    trouble = switchedOff ? "Public availability is switched off on this server" : "No information at present";
  }
}

function render() {
  const offers = known && performance.now() - known.at < TRUSTED_MILLIS ? known.offers : [];
  const wide = innerWidth > innerHeight;
  const columns = wide && offers.length > 6 ? 2 : 1;
  const pages = Math.max(1, Math.ceil(offers.length / (wide ? columns * MOST_ROWS : 2 * MOST_ROWS)));
  const perPage = Math.ceil(offers.length / pages);
  const page = Math.floor(performance.now() / PAGE_MILLIS) % pages;
  const rows = Math.max(wide ? 4 : 10, Math.ceil(perPage / columns));
  patch(
    document.body,
    h(
      "header",
      {},
      h("img", { src: "/console/icon.svg", alt: "" }),
      h("h1", {}, "Parking"),
      h("p", {}, pages > 1 && h("span", {}, `${page + 1} / ${pages}`), offers.length > 0 && "Free spaces"),
    ),
    offers.length === 0
      ? h("main", "trouble", trouble)
      : h(
          "ul",
          { style: `--rows: ${rows}; --columns: ${columns}` },
          offers.slice(page * perPage, (page + 1) * perPage).map(row),
        ),
  );
}

/** @param {Offer} offer */
function row({ zoneId, name, available, state }) {
  const [style, text] = ["CLOSED", "DISABLED"].includes(state)
    ? ["closed", "Closed"]
    : ["STALE", "NO_DATA"].includes(state)
      ? ["unknown", NONE]
      : available === 0
        ? ["full", "Full"]
        : ["open", count(available)];
  return h("li", { class: style, "data-key": zoneId }, h("bdi", {}, name), h("strong", {}, text));
}

document.addEventListener("click", () => document.documentElement.requestFullscreen?.().catch(() => {}));
setInterval(render, 1000);
for (;;) {
  await refresh();
  render();
  await sleep(REFRESH_MILLIS);
}
