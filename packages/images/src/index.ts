export { ImageError } from "./errors.ts"
export {
  type Download,
  type FormatInput,
  type Formats,
  file,
  type Image,
  type ImageFormat,
  type ImageOptions,
  type ImageValue,
  image,
} from "./field.ts"
export { CENTRE, type Ppoi, parsePpoi, type Size } from "./geometry.ts"
export type { Picture } from "./picture.ts"
export { ImagePipeline, type PipelineOptions } from "./pipeline.ts"
export type { Process, Processor, ProcessorContext, Processors, Step } from "./processors.ts"
export type { Format, FormatOptions, PlannedFormat, Rendition } from "./rendition.ts"
export type { S3Credentials } from "./s3/credentials.ts"
export { type S3Options, s3Storage } from "./s3/storage.ts"
export { type FileType, MAX_BYTES, type Source } from "./source.ts"
export { type ByteRange, fileStorage, type Storage } from "./storage.ts"
