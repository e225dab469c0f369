// A bare `deno test` grants no permission. A test that needs one is then
// reported as ignored, and `deno task test`, which grants them, runs it.
function isGranted(descriptor) {
  return Deno.permissions.querySync(descriptor).state === "granted";
}

/** Whether the project's files may be read. */
export const CAN_READ = isGranted({
  name: "read",
  path: new URL("../", import.meta.url),
});

/** Whether the environment may be read, as loading TypeScript does. */
export const CAN_READ_ENV = isGranted({ name: "env" });

/** Whether a server may be started on this machine. */
export const CAN_LISTEN = isGranted({ name: "net", host: "127.0.0.1" });
