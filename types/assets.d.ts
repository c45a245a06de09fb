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
