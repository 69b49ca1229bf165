// Path data for the parts of state machines and activities, on a grid of 24 by 24.

function circle(radius: number, x = 12, y = 12): string {
  const arc = `a${radius} ${radius} 0 1 0`;
  return `M${x - radius} ${y}${arc} ${2 * radius} 0${arc} ${-2 * radius} 0`;
}

/** An icon is only stroked, so a disc is rings within rings. */
function disc(radius: number, x = 12, y = 12): string {
  return Array.from({ length: radius }, (_, ring) => circle(ring + 0.6, x, y)).join('');
}

const ROUNDED = 'M7 6H17a4 4 0 0 1 4 4V14a4 4 0 0 1 -4 4H7a4 4 0 0 1 -4 -4V10a4 4 0 0 1 4 -4';
const DASHED =
  'M3 8V7a3 3 0 0 1 3 -3M10 4H14M18 4a3 3 0 0 1 3 3V8M21 11V13M21 16V17a3 3 0 0 1 -3 3M14 20H10M6 20a3 3 0 0 1 -3 -3V16M3 13V11';
const BULLSEYE = circle(8) + disc(4);
const CROSSED = `${circle(7)}M7 7L17 17M17 7L7 17`;
const DIAMOND = 'M12 4L20 12L12 20L4 12Z';
const BAR = 'M3 11H21V13H3Z';
const FORK = `${BAR}M12 3V11M7 13V21M17 13V21`;
const JOIN = `${BAR}M12 13V21M7 3V11M17 3V11`;
const ARROW = 'M4 20L20 4M13 4H20V11';

/** By metaclass, or by the name of a specialization. */
export const BEHAVIOR_ICONS = {
  StateMachine: `${disc(2, 4, 6)}M6 6H14V11M10 11H18a3 3 0 0 1 3 3V17a3 3 0 0 1 -3 3H10a3 3 0 0 1 -3 -3V14a3 3 0 0 1 3 -3`,
  State: ROUNDED,
  SubmachineState: `${ROUNDED}M7 12H10V15H7ZM10 13.5H14M14 12H17V15H14Z`,
  Region: `${ROUNDED}M3 12H6M10 12H14M18 12H21`,
  FinalState: BULLSEYE,
  Initial: disc(6),
  Choice: DIAMOND,
  Junction: disc(3),
  Fork: FORK,
  Join: JOIN,
  ShallowHistory: `${circle(9)}M9 8V16M15 8V16M9 12H15`,
  DeepHistory: `${circle(10)}M6.5 8V16M11.5 8V16M6.5 12H11.5M16.5 8V13M14.3 9.2L18.7 11.8M18.7 9.2L14.3 11.8`,
  EntryPoint: `${circle(5)}M12 2V7M12 17V22`,
  ExitPoint: `${circle(5)}M12 2V7M12 17V22M8.5 8.5L15.5 15.5M15.5 8.5L8.5 15.5`,
  Terminate: 'M6 6L18 18M18 6L6 18',
  ConnectionPointReference: `${circle(4, 8)}M8 3V8M8 16V21M12 12H14M17 12H21`,
  Transition: ARROW,
  Event: 'M13 3L6 13H12L11 21L18 11H12Z',
  Trigger: 'M13 3L6 13H12L11 21L18 11H12Z',
  Activity: `${disc(2, 12, 3)}M12 5V9M8 9H16a3 3 0 0 1 0 6H8a3 3 0 0 1 0 -6M12 15V21M9.5 18.5L12 21L14.5 18.5`,
  Action: ROUNDED,
  CallBehaviorAction: `${ROUNDED}M12 9V15M9 15V12H15V15`,
  CallOperationAction: `${ROUNDED}M10.5 9C9 11 9 13 10.5 15M13.5 9C15 11 15 13 13.5 15`,
  SendSignalAction: 'M3 6H16L21 12L16 18H3Z',
  AcceptEventAction: 'M3 6H21V18H3L8 12Z',
  TimeEvent: 'M6 4H18L6 20H18Z',
  InitialNode: disc(6),
  ActivityFinalNode: BULLSEYE,
  FlowFinalNode: CROSSED,
  DecisionNode: 'M12 7L17 12L12 17L7 12ZM12 2V7M7 12H3V19M17 12H21V19',
  MergeNode: 'M12 7L17 12L12 17L7 12ZM12 17V22M7 12H3V5M17 12H21V5',
  ForkNode: FORK,
  JoinNode: JOIN,
  ObjectNode: 'M3 7H21V17H3Z',
  DataStoreNode: 'M5 6a7 2.5 0 1 0 14 0a7 2.5 0 1 0 -14 0V18a7 2.5 0 0 0 14 0V6',
  ActivityParameterNode: 'M4 4H20V11H4ZM12 11V21M9 18L12 21L15 18',
  OutputParameter: 'M4 13H20V20H4ZM12 3V13M9 10L12 13L15 10',
  ExpansionNode: 'M3 9H21V15H3ZM7.5 9V15M12 9V15M16.5 9V15',
  InputPin: 'M13 8H21V16H13ZM2 12H13M9 9L12 12L9 15',
  OutputPin: 'M3 8H11V16H3ZM11 12H22M19 9L22 12L19 15',
  ControlFlow: ARROW,
  ObjectFlow: 'M3 16H8V21H3ZM8 16L20 4M13 4H20V11',
  ActivityPartition: 'M7 3H17V21H7ZM7 8H17',
  Swimlanes: 'M3 3H21V21H3ZM3 8H21M12 3V21',
  SwimlaneRows: 'M3 3H21V21H3ZM8 3V21M3 12H21',
  StructuredActivityNode: DASHED,
  ExpansionRegion: `${DASHED}M7 10H17V14H7ZM10.3 10V14M13.7 10V14`,
  InterruptibleActivityRegion: `${DASHED}M7 10H14L10 14H17`,
};
