// The files that the build converts. This is no module, or it could not declare modules.

declare module "*.png" {
  const picture: import("../firmware/canvas.js").Picture;
  export default picture;
}

declare module "*.xbm" {
  const picture: import("../firmware/canvas.js").Picture;
  export default picture;
}

declare module "*.PNG" {
  const picture: import("../firmware/canvas.js").Picture;
  export default picture;
}

declare module "*.XBM" {
  const picture: import("../firmware/canvas.js").Picture;
  export default picture;
}

declare module "*.bdf" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}

declare module "*.ttf" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}

declare module "*.otf" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}

declare module "*.BDF" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}

declare module "*.TTF" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}

declare module "*.OTF" {
  const font: import("../firmware/canvas.js").Font;
  export default font;
}
