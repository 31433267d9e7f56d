// The only thing that asks anything of another host, and so off until the user switches it on.

import * as L from "/webjars/leaflet/dist/leaflet-src.esm.js";
import { h } from "../lib/dom.js";
import { checkField, toast } from "../lib/parts.js";

/** Holds the address agreed to, so that agreeing to one tile server is not agreeing to the next. */
const CHOICE = "parkmatch.streetMap";

/**
 * Gives the switch, unless the server has no street map.
 *
 * @param {L.Map} map @param {import("../lib/types.js").MapSettings} settings
 */
export function streetMap(map, { tileUrl, attribution }) {
  if (!tileUrl) return null;
  // OpenStreetMap's servers refuse a page that does not say where it is from.
  const tiles = L.tileLayer(tileUrl, { maxZoom: 19, referrerPolicy: "strict-origin" });
  const server = tileUrl.split("/", 3).join("/");
  const credit = attribution.includes("OpenStreetMap")
    ? h("a", { class: "credit", href: "https://www.openstreetmap.org/copyright", target: "_blank" }, attribution)
    : h("span", "credit", attribution);
  const box = h("input", { type: "checkbox", checked: localStorage.getItem(CHOICE) === server });
  const warn = () => toast("The street map's server is not answering.", "failed");
  const apply = () => {
    credit.hidden = !box.checked;
    localStorage.setItem(CHOICE, box.checked ? server : "");
    tiles.off("tileerror", warn);
    if (box.checked) tiles.once("tileerror", warn).addTo(map);
    else tiles.remove();
  };
  box.onchange = apply;
  apply();
  L.DomEvent.disableClickPropagation(map.getContainer().appendChild(credit));
  return checkField("Street map", box);
}
