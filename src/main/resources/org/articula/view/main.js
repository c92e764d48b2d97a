import { find } from "./dom.js";
import { Viewer } from "./viewer.js";

export const viewer = new Viewer(JSON.parse(find("data", HTMLScriptElement).text));
