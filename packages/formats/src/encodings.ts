// For those who get or give a file as text within a message.

export { Unpacker } from './drawio/file/unpacker';
export { bytesOf, dataUrlOf } from './pictures/bytes';
