/** The ESP32 pin that stands for each STM32 pin of the tests. */
// prettier-ignore
export const GPIO = {
  B0: 4, B1: 5, B2: 2, B3: 15, B4: 12, B5: 13, B6: 14, B7: 23, B10: 21, A8: 33,
  C0: 16, C1: 17, C2: 18, C3: 19, C4: 25, C5: 26, C6: 27, C7: 32,
};
