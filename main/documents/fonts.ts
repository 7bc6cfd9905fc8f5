import { resourcePath } from '../storage/places.ts';

export const FONT_FILES = {
  regular: resourcePath('fonts', 'Inter-Regular.ttf'),
  bold: resourcePath('fonts', 'Inter-SemiBold.ttf'),
};
