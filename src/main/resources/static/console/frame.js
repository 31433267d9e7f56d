// What stays on screen: the bar at the top, the city's figures and the map.

import { city, connect, isLive, requestsIn, watch } from "./city.js";
import { h, patch } from "./lib/dom.js";
import { count, exactTime, NONE, percent, solveTime } from "./lib/format.js";
import { button, figures, toasts, warning } from "./lib/parts.js";
import { signOut } from "./lib/session.js";
import { toneOf } from "./lib/words.js";
import { CityMap } from "./map/city-map.js";
import { acceptDrops } from "./pages/import.js";
import { routeOf, SECTIONS } from "./routes.js";

/** @param {import("./lib/types.js").MapSettings} settings */
export function openConsole(settings) {
  const forever = new AbortController().signal;
  const nav = h("nav", { "aria-label": "Sections" });
  const pulse = h("span", "pulse");
  const outage = h("div", "outage");
  const summary = h("section", { class: "summary", "aria-label": "The city now" });
  const mapBox = h("section", { class: "map-box", "aria-label": "Map" });
  const panel = h("section", "panel");
  const stage = h("div", "stage", summary, panel, mapBox);
  const page = h("div", "page");
  document.body.replaceChildren(topBar(nav, pulse), outage, h("main", {}, stage, page), toasts);

  const map = new CityMap(mapBox, settings);
  let visit = new AbortController();
  const show = () => {
    visit.abort();
    visit = new AbortController();
    const route = routeOf(location.hash);
    const [shown, emptied] = route.page ? [page, panel] : [panel, page];
    stage.hidden = Boolean(route.page);
    page.hidden = !route.page;
    map.fitContainer();
    emptied.replaceChildren();
    shown.replaceChildren(route.view({ id: route.id, signal: visit.signal, map }));
    shown.scrollTop = 0;
    patch(
      nav,
      SECTIONS.map(({ section, href }) =>
        h("a", { href, "aria-current": section === route.section && "page" }, section),
      ),
    );
    document.title = `${route.section} · ParkMatch`;
    return shown;
  };
  addEventListener("hashchange", () => {
    /** @type {HTMLElement | null} */
    const start = show().querySelector("h1, .tabs [aria-current]");
    start?.focus();
  });
  show();

  acceptDrops();
  connect(forever);
  watch(forever, () => {
    const live = isLive();
    pulse.classList.toggle("lost", !live);
    patch(pulse, !live ? "No updates" : city.loaded ? "Live" : "Connecting");
    const since = city.loaded ? ` What you see is from ${exactTime(city.toldAt)}.` : "";
    patch(outage, !live && warning(`The server or its database is not answering.${since} Trying again…`));
    patch(summary, cityFigures());
    map.redraw();
  });
}

/** @param {HTMLElement} nav @param {HTMLElement} pulse */
function topBar(nav, pulse) {
  return h(
    "header",
    "top",
    h("span", "brand", h("img", { src: "/console/icon.svg", alt: "" }), "ParkMatch"),
    nav,
    h(
      "div",
      "aside",
      pulse,
      h("a", { href: "/board", target: "_blank" }, "Sign board"),
      h("a", { href: "/swagger-ui.html", target: "_blank" }, "API"),
      button("Sign out", () => signOut()),
    ),
  );
}

function cityFigures() {
  const zones = [...city.zones.values()];
  const offered = zones.filter((zone) => !["closed", "unknown"].includes(toneOf(zone)));
  const total = (/** @type {(zone: import("./lib/types.js").Zone) => number} */ of) =>
    offered.reduce((sum, zone) => sum + of(zone), 0);
  const capacity = total((zone) => zone.capacity);
  return figures([
    ["Spaces on offer", count(total((zone) => zone.available))],
    ["Occupied", capacity ? percent(1 - total((zone) => zone.free ?? 0) / capacity) : NONE],
    ["Zones in service", [count(offered.length), h("small", {}, ` of ${count(zones.length)}`)]],
    ["Cars on the way", count(requestsIn("ASSIGNED").length)],
    ["Waiting list", count(requestsIn("WAITING").length)],
    ["Last step solved in", city.lastStep ? solveTime(city.lastStep.solveMillis) : NONE],
  ]);
}
