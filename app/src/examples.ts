import { actions, type ArmatureApi, type Extension } from '@armature/core';

/** The main menu's way to a sample that is served beside the app. */
export function examples(api: () => ArmatureApi): Extension {
  const name = 'four-bit-adder.armature';
  return actions.of({
    id: 'file.example.adder',
    label: 'Open the four-bit adder',
    icon: 'shapes',
    places: ['main'],
    group: 'open',
    async run() {
      const response = await fetch(`examples/${name}`);
      if (!response.ok) throw new Error(`The example could not be fetched (${response.status}).`);
      await api().open({ name, data: await response.text() });
    },
  });
}
