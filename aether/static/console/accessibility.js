// Adds the names and roles that Unfold's and Select2's markup lacks.
"use strict";

function focusFilters() {
  document.querySelector("#changelist-filter :is(a[href], input[type=date], .select2-selection)")?.focus();
}

{
  const each = (selector, act) => document.querySelectorAll(selector).forEach(act);
  const name = (selector, text) => each(selector, (element) => element.setAttribute("aria-label", text));

  function labelOf(control) {
    const cell = control.closest("[data-label]");
    const text = control.labels?.[0]?.textContent ?? control.ariaLabel ?? cell?.dataset.label;
    return text?.replace("*", "").trim();
  }

  function makeMenuButton(button) {
    Object.assign(button, { role: "button", tabIndex: 0, ariaLabel: "Open or add a related record" });
    button.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      button.click();
      const menu = document.getElementById(button.closest("[data-id]").dataset.id);
      setTimeout(() => menu.querySelector("a[href]")?.focus(), 100);
    });
  }

  function mend() {
    each(".material-symbols-outlined:not([aria-hidden])", (icon) => icon.setAttribute("aria-hidden", "true"));
    each(".select2-hidden-accessible + .select2 .select2-selection", (box) => {
      const label = labelOf(box.closest(".select2").previousElementSibling) || "Choose";
      box.removeAttribute("aria-labelledby");
      for (const part of [box, ...box.querySelectorAll("[role=textbox], input")]) part.ariaLabel = label;
    });
    name(".select2-dropdown input, .select2-results__options", "Search the choices");
    each("td[data-label] :is(input, select, textarea):not([type=hidden], [aria-label])", (control) => {
      if (!control.labels.length) control.ariaLabel = labelOf(control);
    });
    each("#result_list [title] > .material-symbols-outlined:only-child", ({ parentElement: mark }) => {
      if (mark.tagName === "DIV") Object.assign(mark, { role: "img", ariaLabel: { True: "Yes", False: "No" }[mark.title] ?? mark.title });
    });
    each("ul.select2-selection__rendered", (list) => (list.role = "presentation"));
    each("[x-ref^=relatedWidgetWrapper]:not([role])", makeMenuButton);
    each(".simplebar-content-wrapper", (box) => (box.role = "group"));
  }

  document.addEventListener("DOMContentLoaded", () => {
    (document.getElementById("main") ?? document.getElementById("page"))?.setAttribute("role", "main");
    document.getElementById("content")?.setAttribute("tabindex", "-1");
    name("#searchbar", "Search this list");
    name("#searchbar-submit", "Search");
    name("select[name=action]", "What to do with the selected rows");
    mend();
    new MutationObserver(mend).observe(document.body, { childList: true, subtree: true });
    const tabs = document.querySelector(".console-tabs");
    const current = tabs?.querySelector("[aria-current]");
    if (current) tabs.scrollLeft = current.offsetLeft - tabs.clientWidth / 2;
  });
}
