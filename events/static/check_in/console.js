"use strict";
{
  const EVERY_MS = 5000;

  document.addEventListener("click", (event) => {
    const question = event.target.dataset?.confirm;
    if (question && !confirm(question)) event.preventDefault();
  });

  const arrivals = document.getElementById("arrivals");
  // Rows must not move under a pointer that is about to undo one, or take the keyboard's place.
  const isInUse = () => arrivals.querySelector("button:hover, :focus-visible");

  async function refresh() {
    if (!document.hidden && !isInUse()) {
      const html = await fetch(location.href).then((reply) => reply.text()).catch(() => "");
      const fresh = new DOMParser().parseFromString(html, "text/html").getElementById("arrivals");
      if (fresh && !isInUse()) arrivals.replaceChildren(...fresh.children);
      document.getElementById("arrivals-stale").hidden = Boolean(fresh);
    }
    setTimeout(refresh, EVERY_MS);
  }
  if (arrivals) setTimeout(refresh, EVERY_MS);
}
