import { find, fold, make } from "./dom.js";

/** @import { PageData } from "./data.js" */

/** A link may have a thousand parts; its card names these many. */
const MOST_RELATED = 12;

/** The verdict, the lists of what can be selected, and the card that explains the selection. */
export class TopicPanel {
  #data;
  #select;
  #selected = -1;

  /**
   * @param {PageData} data
   * @param {(topic: number) => void} select is given -1 for nothing
   */
  constructor(data, select) {
    this.#data = data;
    this.#select = select;
    document.title = `${data.title} · Articula`;
    find("title", HTMLElement).textContent = data.title;
    find("verdict", HTMLElement).append(...data.verdict.map((line) => make("p", "", line)));
    for (const { value, label } of data.figures) {
      find("figures", HTMLElement).append(make("div", "", make("b", "", String(value)), label));
    }
    for (const { title, open, topics } of data.sections) {
      const rows = () => topics.map((topic) => this.#button(topic, "row"));
      find("sections", HTMLElement).append(fold(title, topics.length, open, rows));
    }
    find("close", HTMLButtonElement).addEventListener("click", () => select(-1));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && select(-1));
  }

  /** @param {number} selected */
  show(selected) {
    this.#selected = selected;
    for (const row of document.querySelectorAll(".row")) {
      row.ariaPressed = String(row.getAttribute("value") === String(selected));
    }
    find("card", HTMLElement).hidden = selected < 0;
    if (selected < 0) {
      return;
    }
    const { kind, title, lines, related } = this.#data.topics[selected];
    const chips = make("div", "chips", ...related.slice(0, MOST_RELATED).map((topic) => this.#button(topic, "chip")));
    if (related.length > MOST_RELATED) {
      chips.append(make("span", "tag", `and ${related.length - MOST_RELATED} more`));
    }
    find("explanation", HTMLElement).replaceChildren(
      make("div", "kind", kind),
      make("h2", "", title),
      ...lines.map((line) => make("p", "", line)),
      chips,
    );
    document.querySelector('.row[aria-pressed="true"]')?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {number} topic
   * @param {"row" | "chip"} style
   */
  #button(topic, style) {
    const { kind, title, tag, colour } = this.#data.topics[topic];
    const swatch = make("span", "swatch");
    swatch.style.background = `#${colour.toString(16).padStart(6, "0")}`;
    const aside = make("span", "tag", style === "row" ? tag : kind.toLowerCase());
    const button = make("button", style, swatch, make("span", "name", title), aside);
    Object.assign(button, { title, value: topic, ariaPressed: String(topic === this.#selected) });
    button.addEventListener("click", () => this.#select(topic === this.#selected ? -1 : topic));
    return button;
  }
}
