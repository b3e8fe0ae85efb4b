"use strict";
{
  // A reload then opens the empty form, and does not create a second key.
  history.replaceState(null, "", location.href);

  const key = document.getElementById("new-key");
  const button = document.querySelector("button[name=copy]");
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(key);
    try {
      await navigator.clipboard.writeText(key.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Press Ctrl+C to copy"; // the clipboard needs HTTPS and permission
    }
  });
}
