// Redraws a badge template's picture as its form changes.
const panel = document.querySelector("[data-preview]");
const form = document.querySelector("#eventbadgetemplate_form");
let timer, request, shownType;

async function redraw() {
  const picture = panel.querySelector("img");
  const status = panel.querySelector("[role=status]");
  const body = new FormData(form);
  body.set("template", panel.dataset.template);
  body.set("shown_type", shownType ?? "");
  request?.abort();
  request = new AbortController();
  try {
    const reply = await fetch(panel.dataset.preview, { method: "POST", body, signal: request.signal });
    if (reply.headers.get("Content-Type") !== "image/png") {
      status.textContent = reply.status === 400 ? await reply.text() : "There is no preview just now.";
      return;
    }
    const address = URL.createObjectURL(await reply.blob());
    URL.revokeObjectURL(picture.src);
    Object.assign(picture, { src: address, hidden: false });
    status.textContent = "";
  } catch (error) {
    if (error.name !== "AbortError") status.textContent = "There is no preview just now.";
  }
}

function redrawSoon(event) {
  shownType = event.target.dataset?.type ?? shownType;
  clearTimeout(timer);
  timer = setTimeout(redraw, 300);
}

if (panel) {
  form.addEventListener("input", redrawSoon);
  window.django?.jQuery(form).on("change", "select", redrawSoon); // the pickers send no DOM event
  redraw();
}
