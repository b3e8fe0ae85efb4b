// Copies the player's position into the start or end field.
"use strict";
for (const button of document.querySelectorAll("[data-time-for]")) {
  button.addEventListener("click", () => {
    const position = new Date(document.querySelector("video").currentTime * 1000);
    const time = position.toISOString().slice(11, 23).replace(".000", "");
    document.getElementById(button.dataset.timeFor).value = time;
  });
}
