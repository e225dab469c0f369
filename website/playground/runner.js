// Runs code in a worker of its own, which can be ended even in an endless loop.
import { ref } from "vue";

const TIME_LIMIT_S = 5;

export function useRunner() {
  const reports = ref([]);
  const status = ref("");
  let worker;
  let timer;

  function stop() {
    worker?.terminate();
    clearTimeout(timer);
  }

  function fail(text) {
    reports.value.push({ kind: "error", text });
    status.value = "Stopped";
    stop();
  }

  function endInTime() {
    if (status.value === "Finished") stop();
    else fail(`The code was still running after ${TIME_LIMIT_S} seconds.`);
  }

  function receive({ data }) {
    if (data === "started") {
      status.value = "Running…";
      timer = setTimeout(endInTime, TIME_LIMIT_S * 1000);
    } else if (data === "finished") {
      // The worker lives on until the limit, for the timers that the code set.
      status.value = "Finished";
    } else reports.value.push(data);
  }

  function run(code) {
    stop();
    reports.value = [];
    status.value = "Loading…";
    worker = new Worker(new URL("./worker.js", import.meta.url), {
      type: "module",
    });
    worker.onmessage = receive;
    worker.onerror = () => fail("The playground did not load. Try again.");
    worker.postMessage(code);
  }

  return { reports, status, run, stop };
}
