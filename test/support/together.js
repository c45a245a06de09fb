/** Declares cases that spend their time waiting, so that they run side by side. */
export function together(cases) {
  const runs = [];
  Object.keys(cases).forEach((title, index) =>
    it(title, async () => {
      if (runs.length === 0) runs.push(...Object.values(cases).map((run) => run().catch((error) => error)));
      const error = await runs[index];
      if (error instanceof Error) throw error;
    }),
  );
}
