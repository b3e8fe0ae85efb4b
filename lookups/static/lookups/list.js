// Applies the override screen's drop-downs at once, and asks before a deletion.
"use strict";
{
  const filters = document.querySelector(".lookup-filters");
  // Select2 fires its changes through jQuery, and these reach an inline handler but no listener.
  for (const select of filters.querySelectorAll("select")) select.onchange = () => filters.submit();

  for (const button of document.querySelectorAll(".lookup-actions [data-confirm]")) {
    button.addEventListener("click", (event) => {
      if (!confirm(button.dataset.confirm)) event.preventDefault();
    });
  }
}
