// Which view each address opens. A panel stands beside the map; a page takes its place.

import { feedsPage } from "./pages/feeds.js";
import { importPage } from "./pages/import.js";
import { keysPage } from "./pages/keys.js";
import { stepsPage } from "./pages/steps.js";
import { carsPanel, waitingPanel } from "./panels/car-lists.js";
import { driverPanel } from "./panels/driver.js";
import { requestPanel } from "./panels/request.js";
import { zoneFormPanel } from "./panels/zone-form.js";
import { zonesPanel } from "./panels/zone-list.js";
import { zonePanel } from "./panels/zone.js";

/**
 * @typedef {object} Context
 * @property {string} id the zone or request that the address names
 * @property {AbortSignal} signal aborts when the user leaves the view
 * @property {import("./map/city-map.js").CityMap} map
 */

/** @typedef {{section: string, view: (context: Context) => HTMLElement, page?: true}} Route */

/** By the first part of the address. @type {Map<string, Route>} */
const ROUTES = new Map([
  ["zones", { section: "Map", view: zonesPanel }],
  ["cars", { section: "Map", view: carsPanel }],
  ["waiting", { section: "Map", view: waitingPanel }],
  ["zone", { section: "Map", view: zonePanel }],
  ["edit", { section: "Map", view: zoneFormPanel }],
  ["request", { section: "Map", view: requestPanel }],
  ["drive", { section: "Try as a driver", view: driverPanel }],
  ["steps", { section: "Steps", view: stepsPage, page: true }],
  ["feeds", { section: "Feeds", view: feedsPage, page: true }],
  ["import", { section: "Import", view: importPage, page: true }],
  ["keys", { section: "Keys", view: keysPage, page: true }],
]);

/** Each section, with the first address that belongs to it. */
export const SECTIONS = [...ROUTES]
  .map(([path, { section }]) => ({ section, href: `#/${path}` }))
  .filter(({ section }, index, all) => all.findIndex((other) => other.section === section) === index);

/** @param {string} hash such as #/zone/palmarium. Ids have no character that an address would escape. */
export function routeOf(hash) {
  const [, path = "", id = ""] = hash.split("/");
  return { id, .../** @type {Route} */ (ROUTES.get(path) ?? ROUTES.get("zones")) };
}
