// Chart.js's own grey is too faint in dark mode.
document.addEventListener("DOMContentLoaded", () => {
  Chart.defaults.scale.ticks.color = ({ chart }) => getComputedStyle(chart.canvas).color;
});
