export const editing = {
  'tab.legs': 'Legs',
  'tab.map': 'Map',
  'command.showLegs': 'Legs',
  'command.showMap': 'Map',
} as const;
