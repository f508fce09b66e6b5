// What the bundle exports. Nothing behind an `import()` runs until it is asked for.
export const command = async (): Promise<void> => (await import("./main.js")).main();
export const worker = (): Promise<unknown> => import("./worker.js");
