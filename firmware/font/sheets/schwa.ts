/** The commonest letter of Azerbaijani has no plain one to fall back to. */
export const SCHWA = `
Ə     ə
.###. .....
#...# .....
....# .###.
##### ....#
#...# #####
#...# #...#
.###. .###.
..... .....
`;
