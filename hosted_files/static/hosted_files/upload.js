// Sends the upload form with a progress bar. After a refusal the chosen files stay chosen.
"use strict";
{
  const form = document.getElementById("upload");
  const progress = form.querySelector("progress");
  const failure = form.querySelector(".files-failure");
  const button = form.querySelector("[type=submit]");

  const showBusy = (busy) => {
    button.disabled = busy;
    progress.hidden = !busy;
    window.onbeforeunload = busy ? (event) => event.preventDefault() : null;
  };

  const refuse = (cause) => {
    failure.textContent = cause;
    failure.hidden = false;
  };

  // Unfold would write the chosen file's name into the nearest text field.
  form.addEventListener("change", (event) => event.target.type === "file" && event.stopPropagation(), true);

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const size = [...form.elements.file.files].reduce((sum, file) => sum + file.size, 0);
    // A browser may not show the server's 413, which comes while it is still sending.
    if (size > form.dataset.maxBytes) return refuse(form.dataset.tooLarge);

    const request = new XMLHttpRequest();
    request.open("PUT", form.action);
    request.setRequestHeader("X-CSRFToken", form.elements.csrfmiddlewaretoken.value);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => (progress.value = loaded / total);
    request.onloadend = () => {
      showBusy(false);
      if (request.response?.next) location.assign("stays" in form.dataset ? location.pathname : request.response.next);
      else refuse(request.response?.detail ?? "The upload did not get through. Reload the page and try again.");
    };
    failure.hidden = true;
    showBusy(true);
    request.send(new FormData(form));
  });
}
