// Small files that between them reach most of what the readers do.

import { edge, model, point, vertex, waypoints } from './support';
import { NAMESPACES, attribute, modelFile, packaged } from './xmi';

export const STYLES = [
  'rounded=1;arcSize=20;fillColor=light-dark(#ff0000,rgb(1, 2, 3));strokeColor=rgba(0,10%,255,0.5);opacity=50',
  'shape=cylinder3;size=15;direction=north;rotation=30;flipH=1;fontSize=12;fontStyle=5;fontColor=teal;spacing=2',
  'swimlane;startSize=23;horizontal=0;gradientColor=#abc;dashed=1;dashPattern=8 4 1;points=[[0,0.5],[1,0.25,0]]',
  'edgeStyle=orthogonalEdgeStyle;exitX=1;exitY=0.5;entryDx=3;jettySize=auto;endArrow=block;endSize=8;curved=1',
  'shape=image;image=data:image/png,iVBORw0KGgo=;imageAspect=0;verticalLabelPosition=bottom;strokeWidth=2',
];

export const HTML_LABELS = [
  '<p style="margin:4px 0 0;text-align:center;font-size:1.5em"><b>Order</b></p><hr size="1"><br>&nbsp;&#x41;',
  '<font color="#f00" size="4" face="Courier">a <i><u>b</u></i></font><sub>1</sub><a href="https://example.org">c</a>',
  '<ul><li>one<ol start="2"><li>two</li></ol></li></ul><table><tr><td>a</td><td>b</td></tr></table><h1>c</h1>',
  '<div style="color: rgb(1, 2, 3); background-color: light-dark(#fff, #000); font: bold 12px/2 Arial">%name%</div>',
];

export const DRAWING = model(
  vertex('lane', [0, 0, 400, 200], { value: 'Lane', style: 'swimlane' }),
  vertex('a', [20, 40, 80, 40], { parent: 'lane', value: HTML_LABELS[0], style: 'html=1' }),
  `<object id="b" label="%name%" name="B" placeholders="1" link="https://example.org">${vertex('b', [500, 40, 80, 40], { style: STYLES[1] })}</object>`,
  vertex('table', [0, 300, 200, 30], { style: 'shape=table;startSize=0;childLayout=tableLayout' }),
  vertex('row', [0, 0, 200, 30], { parent: 'table', style: 'shape=tableRow' }),
  vertex('cell', [0, 0, 200, 30], { parent: 'row', style: 'shape=partialRectangle;colspan=2' }),
  edge('e', { source: 'a', target: 'b', style: STYLES[3], inside: waypoints([450, 10]) }),
  edge('f', {
    source: 'e',
    style: 'edgeStyle=elbowEdgeStyle',
    inside: point('targetPoint', 300, 300),
  }),
  vertex('tag', [0.5, 10, 0, 0], { parent: 'e', relative: 1, value: 'tag', style: 'edgeLabel' }),
);

const BOUNDS =
  '<lowerValue xmi:type="uml:LiteralInteger" value="0"/><upperValue xmi:type="uml:LiteralUnlimitedNatural" value="*"/>';
const STRING =
  '<type xmi:type="uml:PrimitiveType" href="pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#String"/>';

const ELEMENTS = [
  packaged(
    'Class',
    'A',
    attribute('name', STRING + '<defaultValue xmi:type="uml:LiteralString" value="x"/>') +
      attribute('b', BOUNDS, 'type="B" association="r" aggregation="composite"') +
      '<ownedOperation xmi:id="o" name="o"><ownedParameter xmi:id="p" type="B" direction="return"/></ownedOperation>',
  ),
  packaged('Class', 'B', '<generalization xmi:id="g" general="A"/>', 'isAbstract="true"'),
  packaged('Association', 'r', '<ownedEnd xmi:id="a" name="a" type="A"/>', 'memberEnd="b a"'),
  packaged('Package', 'P', packaged('Enumeration', 'E', '<ownedLiteral xmi:id="l" name="l"/>')),
  packaged('Dependency', 'd', '', 'client="A" supplier="E"'),
  packaged(
    'InstanceSpecification',
    'i',
    '<slot xmi:id="s" definingFeature="name"/>',
    'classifier="A"',
  ),
  '<ownedComment xmi:id="c" body="About A" annotatedElement="A"/>',
].join('');

export const MODEL = modelFile(ELEMENTS);

const shows = (id: string) => `<element href="model.uml#${id}"/>`;
const shape = (id: string, x: number, inside = '') =>
  `<children xmi:type="notation:Shape" xmi:id="v${id}" fillColor="255">${inside}${shows(id)}<layoutConstraint x="${x}" y="40" width="120" height="-1"/></children>`;

export const NOTATION = `<xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:notation="http://www.eclipse.org/gmf/runtime/1.0.2/notation">
<notation:Diagram type="PapyrusUMLClassDiagram" name="Main" measurementUnit="Pixel">
  ${shape('A', 0, `<children xmi:type="notation:BasicCompartment" type="7017"><children>${shows('name')}</children></children>`)}
  ${shape('B', 300)}${shape('P', 600, shape('E', 10))}${shape('c', 900)}${shows('m')}
  <edges xmi:id="e" source="vA" target="vB" routing="Rectilinear">${shows('r')}
    <bendpoints points="[0, 0, -300, 0]$[150, 90, -150, 90]$[300, 0, 0, 0]"/><sourceAnchor id="(1.0,0.5)"/>
  </edges>
  <edges xmi:id="f" source="vB" target="vA">${shows('g')}</edges>
</notation:Diagram></xmi:XMI>`;

export const ARCHITECT = modelFile(ELEMENTS, {
  namespaces: NAMESPACES.omg,
  beside: `<xmi:Extension extender="Enterprise Architect">
  <elements>
    <element xmi:idref="A" xmi:type="uml:Class"><properties documentation="&lt;b>A&lt;/b>" stereotype="table"/><tags><tag name="t" value="1"/></tags></element>
  </elements>
  <diagrams><diagram xmi:id="D"><model package="P"/><properties name="Main" type="Logical"/><style1 value="ShowPrivate=0;"/><elements>
    <element subject="A" geometry="Left=100;Top=100;Right=300;Bottom=200;" style="DUID=A;BCol=16711680;"/>
    <element subject="B" geometry="Left=500;Top=300;Right=700;Bottom=400;" style="DUID=B;"/>
    <element subject="g" geometry="SX=0;SY=5;EX=0;EY=0;Path=550:-120$;" style="SOID=B;EOID=A;TREE=OR;"/>
  </elements></diagram></diagrams>
</xmi:Extension>`,
});

export const MERMAID = {
  flowchart: `---
title: Orders
---
%%{init: {'theme': 'dark'}}%%
flowchart LR
  %% A comment
  A([Start]) --> B{Paid?}
  B -- Yes --> C[(Orders)] & D[["Ship #quot;it#quot;"]]:::hot
  B -.->|No| E[/Remind/] ==> B; E --> E
  subgraph W [Warehouse]
    D --o F((Pack)) <--> G@{ shape: doc, label: "Label" }
  end
  classDef hot fill:#f96,stroke-width:2px
  linkStyle 0 stroke:red
  click A "https://example.com/start"`,
  state: `stateDiagram-v2
  [*] --> Idle
  state "At work" as Busy {
    [*] --> Reading
    Reading --> [*] : done
  }
  state pick <<choice>>
  state split <<fork>>
  Idle : Waiting
  Idle --> pick : go
  pick --> Busy
  pick --> split
  split --> [*]
  note right of Idle
    Two
    lines
  end note`,
  er: `erDiagram
  CUSTOMER ||--o{ ORDER : places
  ORDER one or more optionally to zero or one "Gift card" : "is paid by"
  CUSTOMER[Client] {
    int id PK, FK "the key"
    varchar(40) name
  }`,
  class: `classDiagram
  namespace Shop {
    class Order~T~ {
      <<abstract>>
      -int count$
      +List~T~ items
      #total(tax: Real)* Money
    }
    class Rush["Rush order"]
  }
  class Kind { <<enumeration>> }
  Kind : NEW
  <<interface>> Payable
  Order <|-- Rush : is an
  Order ..|> Payable
  Order "1" *--> "0..* lines" Line : has
  Line --o Cart
  Cart ..> Kind
  note for Cart "Kept<br>a week"`,
};

export const PLANTUML = `@startuml Shop
!include theme.puml
!define Table(name) class name <<table>>
skinparam class {
  BackgroundColor white
}
/' A long
comment '/
package shop {
  abstract class Order<T> extends Base implements Payable {
    - {static} count : int = 0
    --
    + Money total(Real tax)
  }
  class "Rush order" as Rush #pink
}
enum Kind {
  NEW, PAID
}
Table(Line)
Line : amount : Integer
Rush -up-|> Order
Order "1" *-- "1..*" Line : has >
Line ..> Kind
Line -[hidden]- Rush
note left of Line : One\\nitem
@enduml`;

export const CONCURRENT = `stateDiagram-v2
  [*] --> Off
  Off : entry / sleep
  Off : tick [due] / blink
  Off : mail / defer
  Off --> On : power [charged] / boot()
  On : exit / save
  state On {
    [*] --> Quiet
    Quiet --> Loud : up
    --
    [*] --> Dark
    Dark --> Dark : after(1 s)
  }
  state both <<join>>
  Loud --> both
  Dark --> both
  both --> [*]`;

export const SEQUENCES = {
  mermaid: `sequenceDiagram
  title Checkout
  actor C as Customer
  participant S as shop: Shop
  participant D@{ "type": "database" } as Orders
  C->>+S: pay(total)
  Note right of S: Checks the<br>basket
  create participant R as Receipt
  S->>R: new
  alt in stock
    S-)D: store
    loop each item
      S->>S: count()
    end
  else sold out
    break no refund
      S-->>C: sorry
    end
  end
  par mail
    S-)C: confirm
  and log
    S-)D: log
  end
  destroy R
  S-xR: discard
  S-->>-C: pay(): true
  Note over C,D: Done
`,
  plantuml: `@startuml
title Checkout
actor Customer as C
participant "shop: Shop" as S <<service>>
database Orders
[-> C : need
C -> S ++ : pay(total)
note right : Checks the basket
create Receipt
S -> Receipt : new
alt in stock
  S ->> Orders : store
  ref over S, Orders : Restock
else sold out
  group neg [twice]
    Orders --> S : none
  end
end
S -> S ++ : count()
deactivate S
hnote over S : {paid}
S -> Receipt !! : discard
return pay(): true
C ->] : leave
note over C, Orders
  Done,
  at last
end note
@enduml
`,
};
