// Once the page shows how far the erasure is, ask for its next part.
addEventListener("load", () => document.getElementById("erasure-progress").submit());
