/**
 * The two places where Office.js meets Excel for Windows. Neither function uses anything outside
 * itself, so that its source can also run in a browser.
 */

/** Defines `window.external`, and returns the document's settings. */
export function defineExternal({
  excelApi = "1.8",
  locale = "en-US",
  background = 0xffffff,
  settings = {},
  canSave = true,
  allowsLogging = false,
  url = "",
}) {
  const context = {
    GetAppType: () => 1,
    GetDocUrl: () => url,
    GetAppVersionMajor: () => 16,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => locale,
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    GetSupportedMatrix: () =>
      JSON.stringify({
        excelapi: excelApi,
        sharedruntime: "1.1",
        customfunctions: "1.8",
        delayforcelledit: "1.1",
        settings: "1.1",
      }),
    GetSettings: () => ({
      Read(keys, values) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings));
      },
      WriteAsync(keys, values, done) {
        globalThis.canUndo = false;
        if (canSave) keys.forEach((key, index) => (settings[key] = values[index]));
        done(canSave ? 0 : 5001);
      },
    }),
  };
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$3",
    GetContext: () => new Proxy(context, { get: (known, name) => known[name] ?? (() => "") }),
    GetLoggingAllowed: () => allowsLogging,
    Execute() {},
    RegisterEvent() {},
    UnregisterEvent() {},
  };
  // Users report that saving settings empties Excel's Undo list.
  globalThis.canUndo = true;
  Object.defineProperty(globalThis, "external", { value: external, writable: true });
  return settings;
}

/** Sends each batch to `execute(body, flags)`, and keeps the event handlers in `handlers`. */
export function overrideSession(window, execute, handlers) {
  const { SessionBase } = window.OfficeExtension;
  SessionBase._overrideSession = Object.assign(new SessionBase(), {
    _resolveRequestUrlAndHeaderInfo: async () => ({ url: "", headers: {} }),
    getEventRegistration: () => ({
      register: async (id, _target, handler) => void handlers.set(id, handler),
      unregister: async (id) => void handlers.delete(id),
    }),
    _createRequestExecutorOrNull: () => ({
      executeAsync: async (_data, flags, { Body }) => ({
        ErrorCode: "",
        Body: await execute(JSON.stringify(Body), flags),
      }),
    }),
  });
}
