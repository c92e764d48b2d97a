// Names from the file reach the page only through these, and so only as text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  children.forEach((child) => element.append(child));
  return element;
}

/**
 * @template {Element} Type
 * @param {string} id
 * @param {new () => Type} type
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`the page lacks #${id}`);
  }
  return element;
}

/**
 * Returns a heading that unfolds into a list, which is made only when first shown.
 * @param {string} title
 * @param {number} count
 * @param {boolean} open
 * @param {() => Node[]} items
 */
export function fold(title, count, open, items) {
  const details = make("details", "", make("summary", "", title, make("span", "count", String(count))));
  const fill = () => {
    if (details.open && details.children.length === 1) {
      items().forEach((item) => details.append(item));
    }
  };
  details.open = open;
  details.addEventListener("toggle", fill);
  fill();
  return details;
}
