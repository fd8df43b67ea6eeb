/* global phantom, window */
// Runs in PhantomJS: opens a page and prints the report that the page leaves.
var page = require("webpage").create();

page.onError = function (message, trace) {
  console.log("The page threw: " + message + " " + JSON.stringify(trace));
  phantom.exit(1);
};
page.open(require("system").args[1], function poll() {
  var report = page.evaluate(function () {
    return window.engineTest.report;
  });
  if (!report) return setTimeout(poll, 50);
  console.log(report);
  phantom.exit(0);
});
