import { thumbnailOf } from '@armature/canvas';
import {
  DiagramViewer,
  readDocument,
  scratchDomain,
  withFontsLoaded,
  type NamedData,
} from '@armature/core';
import { diagramsOf } from '@armature/model';
import type { Workbench } from '../../workbench';

export interface Sample {
  readonly file: string;
  readonly name: string;
  readonly kind: string;
}

async function fetched(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be fetched (${response.status}).`);
  return response;
}

export async function samplesIn(folder: string): Promise<Sample[]> {
  return (await fetched(`${folder}samples.json`)).json();
}

export async function fileOf(folder: string, { file, name }: Sample): Promise<NamedData> {
  return { name: `${name}.armature`, data: await (await fetched(folder + file)).text() };
}

/** Of its first diagram, as this editor would draw it. */
export async function pictureOf(
  { editor, surface }: Workbench,
  file: NamedData,
): Promise<Blob | undefined> {
  const { config, notation } = editor.domain;
  const { data } = await readDocument(config, file);
  return withFontsLoaded(notation.measurer, () => {
    const domain = scratchDomain(editor.domain, data.records);
    const viewer = new DiagramViewer(domain);
    try {
      viewer.setContents(diagramsOf(domain.store)[0]?.id);
      return thumbnailOf({ viewer, images: surface.images });
    } finally {
      viewer.dispose();
    }
  });
}
