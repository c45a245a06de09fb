// The files that the build converts. This is no module, or it could not declare modules.
