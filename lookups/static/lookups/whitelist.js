// The whitelist picker. The choice is one JSON field: Django takes 1,000 fields a form at most.
"use strict";
{
  const MOST_DRAWN = 60;
  const plain = (text) =>
    text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").replaceAll("_", " ").toLowerCase();
  const number = (count) => count.toLocaleString("en");

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function setUp(root) {
    const part = (selector) => root.querySelector(selector);
    const field = part("input[type=hidden]");
    const search = part("input[type=search]");
    const items = new Map();
    for (const [group, label, details, shown] of JSON.parse(part("script").textContent)) {
      items.set(group, { group, label, details, shown, text: plain(`${label} ${details}`) });
    }
    const total = [...items.values()].filter((item) => item.shown).length;
    const chosen = new Set(JSON.parse(field.value));
    let matches = [];

    function change(edit) {
      edit();
      field.value = JSON.stringify([...chosen]);
      field.dispatchEvent(new Event("change", { bubbles: true }));
      drawChosen();
      for (const box of root.querySelectorAll("[type=checkbox]")) box.checked = chosen.has(box.value);
    }

    function caption(group) {
      const item = items.get(group);
      if (!item) return `${group} (no longer exists)`;
      return item.shown ? item.label : `${item.label} (hidden)`;
    }

    function drawChosen() {
      const listed = [...chosen].filter((group) => items.get(group)?.shown).length;
      part(".whitelist-count").textContent = chosen.size
        ? `The site lists ${number(listed)} of ${number(total)} ${root.dataset.plural}.`
        : `No limit: the site lists all ${number(total)} ${root.dataset.plural}.`;
      part(".whitelist-clear").hidden = !chosen.size;
      const chips = [...chosen].slice(0, MOST_DRAWN).map((group) => {
        const onclick = () => change(() => chosen.delete(group));
        const ariaLabel = `Remove ${caption(group)}`;
        const remove = element("button", { type: "button", ariaLabel, onclick }, "×");
        return element("li", {}, caption(group), remove);
      });
      const rest = chosen.size - chips.length;
      if (rest) chips.push(element("li", {}, `and ${number(rest)} more: search to find one`));
      part(".whitelist-chosen").replaceChildren(...chips);
    }

    function drawMatches() {
      const words = plain(search.value).split(/\s+/).filter(Boolean);
      const holdsWords = (item) => words.every((word) => item.text.includes(word));
      matches = words.length ? [...items.values()].filter(holdsWords) : [];
      const lines = matches.slice(0, MOST_DRAWN).map(({ group, details }) => {
        const box = element("input", { type: "checkbox", value: group, checked: chosen.has(group) });
        box.onchange = () => change(() => (box.checked ? chosen.add(group) : chosen.delete(group)));
        const hint = element("span", { className: "text-subtle" }, details);
        return element("li", {}, element("label", {}, box, caption(group), hint));
      });
      part(".whitelist-matches").replaceChildren(...lines);
      part(".whitelist-more").hidden = !words.length || matches.length === 1;
      part(".whitelist-more button").hidden = !matches.length;
      const cut = matches.length > MOST_DRAWN ? `, of which ${MOST_DRAWN} are shown` : "";
      part(".whitelist-more span").textContent = `${number(matches.length)} matches${cut}.`;
    }

    search.oninput = drawMatches;
    search.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault(); // it would save the site
      if (matches.length === 1) change(() => chosen.add(matches[0].group));
    };
    part(".whitelist-clear").onclick = () => change(() => chosen.clear());
    part(".whitelist-more button").onclick = () =>
      change(() => matches.forEach((item) => chosen.add(item.group)));
    drawChosen();
  }

  document.addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".whitelist").forEach(setUp);
  });
}
