/* global window, document, Chart */

/** Gives the labels of the hours across the night on which Berlin's clocks skip 02:00. */
window.drawChart = function () {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  const context = canvas.getContext("2d");
  const fillText = context.fillText.bind(context);
  const labels = new Set();
  context.fillText = (text, ...position) => {
    labels.add(text);
    fillText(text, ...position);
  };

  const data = [
    { x: "2024-03-31T00:00", y: 1 },
    { x: "2024-03-31T05:00", y: 3 },
  ];
  new Chart(canvas, {
    type: "line",
    data: { datasets: [{ data }] },
    options: {
      animation: false,
      plugins: { legend: { display: false } },
      scales: {
        x: {
          type: "time",
          adapters: { date: { zone: "Europe/Berlin", locale: "de" } },
          time: { unit: "hour", displayFormats: { hour: "d. MMMM HH:mm" } },
        },
        y: { display: false },
      },
    },
  });
  return [...labels];
};
