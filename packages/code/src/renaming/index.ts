export { possibleUses } from './possible-uses';
export { renameMember } from './rename-member';
export { renameType } from './rename-type';
