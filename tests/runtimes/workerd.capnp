using Workerd = import "/workerd/workerd.capnp";

# `workerd test` calls the worker's `test` handler, and opens no socket.
const config :Workerd.Config = (
  services = [(
    name = "job",
    worker = (
      modules = [(name = "worker.js", esModule = embed "worker.bundle.js")],
      compatibilityDate = "2025-01-01",
    ),
  )],
);
