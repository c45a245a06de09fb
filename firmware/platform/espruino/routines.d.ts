/** The .s files beside this one, which the build assembles. Each is base64. */
declare module "@thumb" {
  export const CHARACTER_ROUTINE: string;
  export const GRAPHIC_ROUTINE: string;
  /** Where a routine's entries start, after what strobe.s puts in front of it. */
  export const ENTRY_OFFSET: number;
}
