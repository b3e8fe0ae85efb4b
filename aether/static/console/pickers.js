// Keeps a form's record pickers in step with the choices made beside them.
"use strict";
{
  const $ = django.jQuery;

  // A pointer is two fields: choosing a type aims the search beside it at that type.
  $(document).on("change", "select[data-pointer-types]", function () {
    const picker = document.getElementById(this.id.replace(/_type$/, "_id"));
    const model = JSON.parse(this.dataset.pointerTypes)[this.value];
    $(picker).val(null).trigger("change");
    if (model) [picker.dataset.appLabel, picker.dataset.modelName] = model.split(".");
  });

  // Unfold sets up its searchable lists once, and misses those in a row added later.
  document.addEventListener("formset:added", (event) => {
    $(event.target).find(".unfold-admin-autocomplete").djangoCustomSelect2?.();
  });

  // References stay inside a frame, such as an event, so searches offer only the chosen one's.
  const frameKeys = document.currentScript.dataset.frameKeys.split(" ");
  $.ajaxPrefilter((options) => {
    for (const key of options.url.endsWith("/autocomplete/") ? frameKeys : []) {
      const stored = document.querySelector(`[data-frame-key="${key}"]`)?.dataset.frameId;
      const chosen = document.getElementById(`id_${key}`)?.value || stored;
      if (chosen) options.data += `&${key}=${encodeURIComponent(chosen)}`;
    }
  });
}
