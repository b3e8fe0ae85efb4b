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

  // References stay inside an event, so searches offer only the chosen event's records.
  $.ajaxPrefilter((options) => {
    const form = document.querySelector("[data-event]");
    const event = document.getElementById("id_event")?.value || form?.dataset.event;
    if (event && options.url.endsWith("/autocomplete/")) {
      options.data += `&event=${encodeURIComponent(event)}`;
    }
  });
}
