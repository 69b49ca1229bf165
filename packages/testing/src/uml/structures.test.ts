import { readFileSync } from 'node:fs';
import { validateDocument } from '@armature/core';
import { containsRect } from '@armature/geometry';
import { destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { StructureBoard, car, shop, site } from './structure-board';

const portsOn = (user, name) =>
  user.shape(name).borderItems.map(({ presentation }) => presentation.element.name);

function reconnect(user, line, end, to) {
  user.canvas.selection.set([line]);
  return user.drag(user.handle(end), user.grip(to));
}

describe('parts and ports', () => {
  test('a part is typed in place, and an unknown type becomes a class', () => {
    const user = car();
    expect(user.read('Car', 'part.name')).toEqual(['engine', 'front', 'rear', 'pedal']);
    expect(user.read('front', 'upper')).toEqual([2]);
    expect(user.element('Wheel').type).toBe('uml.Class');
    expect(user.labelOf('rear')).toBe('rear: Wheel [2]');
    expect([...user.faults, ...user.notices]).toEqual([]);
  });

  test('a port on a part belongs to its type, and shows once on each such part', () => {
    const user = car();
    expect(user.read('Wheel', 'ownedPort.name')).toEqual(['hub']);
    expect(['front', 'rear', 'Car'].map((name) => portsOn(user, name))).toEqual([
      ['hub'],
      ['hub'],
      ['pedal'],
    ]);
  });

  test('a part that gets another type gets its ports', () => {
    const user = car();
    expect(portsOn(user.retype(user.view('rear'), 'rear: Engine'), 'rear')).toEqual(['drive']);
  });

  test('a part shows the ports that its type inherits, for as long as it does', () => {
    const user = car().frame('Class', 'Spare', [900, 50, 150, 80]);
    user.editor.showElements([user.element('Wheel').id], { at: { x: 900, y: 300 } });
    user.join('Generalization', 'Spare', 'Wheel').retype(user.view('rear'), 'rear: Spare');
    expect(portsOn(user, 'rear')).toEqual(['hub']);
    user.editor.edit('Delete', [destroy(user.all('Generalization')[0].id)]);
    expect(portsOn(user, 'rear')).toEqual([]);
  });

  test('a part in a part belongs to the type of that', () => {
    const user = car()
      .frame('Part', 'body: Body', [130, 300, 300, 130])
      .draw('Part', 'door', 280, 380);
    expect(user.read('door', 'owner.name')).toEqual(['Body']);
  });

  test('each is refused where it cannot be, with a reason', () => {
    const user = car().draw('Part', 'loose', 260, 380);
    user.choose('uml.Port').click(user.grip('loose')).choose('uml.Part').click({ x: 950, y: 300 });
    user
      .key('Escape')
      .join('Connector', 'engine', 'front')
      .frame('Class', 'Van', [900, 400, 250, 200]);
    expect(user.carry('engine', { x: 1020, y: 480 }).notices).toEqual([
      'Give the part a class as its type first, as in “engine: Engine”.',
      'A part goes in a class, a component or a collaboration.',
      '“engine” has connectors, so it stays in “Car”.',
    ]);
  });

  test('a tilde conjugates a port', () => {
    const user = car();
    user.retype(user.shape('Car/pedal'), 'pedal: ~Throttle');
    expect(user.read('pedal', 'required.name')).toEqual(['Throttle']);
    expect(user.labelOf('Car/pedal')).toBe('pedal: ~Throttle');
  });
});

describe('connectors', () => {
  const wired = () =>
    car().join('Connector', 'Car/pedal', 'engine').join('Connector', 'engine/drive', 'rear/hub');

  test('name the part whose port they are on, and are assemblies or delegations', () => {
    const user = wired();
    expect(user.connectors).toEqual(['Car: pedal - engine', 'Car: engine/drive - rear/hub']);
    expect(user.read('Car', 'ownedConnector.kind')).toEqual(['delegation', 'assembly']);
    expect(user.faults).toEqual([]);
  });

  test('can be moved to the same port of another part, and to a part', () => {
    const user = wired();
    reconnect(user, user.lineOf('Connector'), 'target', 'front/hub');
    expect(user.connectors[1]).toBe('Car: engine/drive - front/hub');
    reconnect(user, user.lineOf('Connector'), 'target', 'rear');
    expect(user.connectors[1]).toBe('Car: engine/drive - rear');
    expect(user.lineOf('Connector').model.target).toBe(user.shape('rear').id);
  });

  test('can be moved into the part whose port they start on, and become its type’s', () => {
    const user = car()
      .frame('Part', 'body: Body', [130, 300, 300, 130])
      .draw('Part', 'door', 280, 380);
    user.port('body', 'key', 1, 0.5).join('Connector', 'body/key', 'rear');
    reconnect(user, user.lineOf('Connector'), 'target', 'door');
    expect([user.connectors, user.notices]).toEqual([['Body: key - door'], []]);
  });

  test('do not cross the border of their classifier', () => {
    const user = car().frame('Class', 'Van', [900, 50, 250, 200]).draw('Part', 'load', 1020, 150);
    expect(user.join('Connector', 'engine', 'load').notices).toEqual([
      'A connector stays within one class or component. Lead it to a port on the border.',
    ]);
  });

  test('go with the part whose port they are on', () => {
    const user = wired();
    user.editor.edit('Delete', [destroy(user.element('rear').id)]);
    expect(user.connectors).toEqual(['Car: pedal - engine']);
  });

  test('between copies of parts are copies', () => {
    const user = wired().select('engine', 'rear').run('duplicate');
    expect(user.all('Port')).toHaveLength(3);
    const [first, second] = user
      .all('Connector')
      .slice(1)
      .map((one) => user.read(one, 'end.partWithPort'));
    expect(second).toHaveLength(2);
    expect(second.filter((part) => first.includes(part))).toEqual([]);
  });

  test('a copy of the whole has its own', () => {
    const user = wired().select('Car').run('duplicate');
    expect(user.connectors.filter((one) => one.startsWith('Car2'))).toEqual([
      'Car2: pedal - engine',
      'Car2: engine/drive - rear/hub',
    ]);
    expect(user.edges).toHaveLength(4);
  });

  test('come along, to the right view of their port, with the parts that are shown again', () => {
    const user = wired().select('engine').key('Delete');
    user.editor.showElements([user.element('engine').id], { at: { x: 200, y: 200 } });
    expect(new Set(user.edges.map(({ target }) => target))).toEqual(
      new Set([user.shape('engine').id, user.shape('rear/hub').id]),
    );
  });

  test('a diagram that is added to a class shows its insides, and follows a reconnection', async () => {
    const user = wired();
    const line = user.lineOf('Connector');
    const id = await user.editor.addDiagram('compositeStructure', {
      owner: user.element('Car').id,
    });
    expect(user.edges).toHaveLength(4);
    user.editor.showDiagram('main');
    reconnect(user, user.part(line.id), 'target', 'front/hub').editor.showDiagram(id);
    expect(user.shape('front/hub').connections).toHaveLength(1);
    expect(user.shape('rear/hub').connections).toHaveLength(0);
  });

  test('“Show ports and parts” brings back what was taken off the diagram', () => {
    const user = wired().select('engine', 'pedal').key('Delete');
    expect(user.edges).toEqual([]);
    expect(user.select('Car').run('uml.showInsides').edges).toHaveLength(2);
    expect(portsOn(user, 'engine')).toEqual(['drive']);
  });
});

describe('interfaces', () => {
  test('a socket stands alone until someone provides the ball', () => {
    const user = shop().join('Usage', 'Bank', 'Audit');
    expect(user.lineOf('Usage').style).toMatchObject({ endArrow: 'uml.socket', dash: 'solid' });
    expect(user.view('Audit').style.stroke).toBe('none');
    user.join('InterfaceRealization', 'Shop', 'Audit');
    expect(user.view('Audit').style.stroke).not.toBe('none');
    expect(user.read('Shop', 'provided.name')).toEqual(['Audit']);
    expect(user.read('Bank', 'required.name')).toEqual(['Audit']);
  });

  test('a ball becomes a box with its members, and its lines arrows', () => {
    const user = shop().join('InterfaceRealization', 'Bank', 'Payment');
    user.select('Payment').run('uml.showAsBox').popUp('Payment', 'Operation').enter('pay()');
    expect(user.textOf('Payment')).toEqual(['«interface»\nPayment', 'pay()']);
    expect(user.lineOf('InterfaceRealization').style.endArrow).toBe('hollow-triangle');
    expect(user.select('Payment').run('uml.showAsBall').textOf('Payment')).toEqual(['Payment']);
    expect(user.read('Payment', 'ownedOperation.name')).toEqual(['pay']);
  });

  test('the one interface of a port is its type, and a second gives it a class', () => {
    const user = shop().join('Usage', 'Shop/pay', 'Payment');
    expect(user.labelOf('Shop/pay')).toContain('pay');
    expect(user.read('pay', 'type.name')).toEqual(['Payment']);
    expect(user.read('Shop', 'required.name')).toEqual(['Payment']);
    user.join('InterfaceRealization', 'Shop/pay', 'Audit');
    expect(user.read('pay', 'type.name')).toEqual(['PayPort']);
    expect(user.read('pay', 'required.name')).toEqual(['Payment']);
    expect(user.read('pay', 'provided.name')).toEqual(['Audit']);
    expect(user.edges).toHaveLength(2);
  });

  test('deleting or moving the line of a port changes what it has', () => {
    const user = shop().join('Usage', 'Shop/pay', 'Payment');
    reconnect(user, user.line, 'target', 'Audit');
    expect(user.read('pay', 'required.name')).toEqual(['Audit']);
    user.join('InterfaceRealization', 'Shop/pay', 'Payment').key('Delete');
    expect(user.read('pay', 'provided')).toEqual([]);
    expect(user.read('pay', 'required.name')).toEqual(['Audit']);
  });

  test('the line of a port goes when its type no longer says so, and comes along when it does', () => {
    const user = shop().join('Usage', 'Shop/pay', 'Payment');
    expect(user.retype(user.shape('Shop/pay'), 'pay: Audit').edges).toEqual([]);
    user
      .select('Audit')
      .key('Delete')
      .editor.showElements([user.element('Audit').id]);
    expect(user.edges.map(({ type }) => type)).toEqual(['uml.portProvided']);
  });

  test('the line of a port is not copied without its ends', () => {
    const user = shop().join('Usage', 'Shop/pay', 'Payment');
    user.canvas.selection.set([user.line, user.view('Payment')]);
    expect(user.run('duplicate').all('Interface')).toHaveLength(3);
    expect(user.edges).toHaveLength(1);
  });

  test('a port is not put on a compartment of a class', () => {
    const user = shop()
      .draw('Class', 'Cart', 150, 400)
      .choose('uml.Port')
      .click({ x: 150, y: 420 });
    expect(user.notices).toEqual([
      'A port goes on the border of a component, a class, a node or a part.',
    ]);
  });

  test('two components can be joined port to port, and one can lie in another', () => {
    const user = shop().port('Bank', 'in', 0, 0.5).join('Connector', 'Shop/pay', 'Bank/in');
    expect(user.connectors).toEqual(['Shop: pay - in']);
    user.frame('Component', 'Mall', [30, 60, 900, 180]);
    expect(user.read('Mall', 'packagedElement.name')).toEqual(['Shop', 'Bank', 'Payment']);
  });
});

describe('deployments', () => {
  test('a node owns the nodes in it, and has the artifacts in it deployed', () => {
    const user = site();
    expect(user.read('Server', 'nestedNode.name')).toEqual(['JVM']);
    expect(user.read('JVM', 'deployment.deployedArtifact.name')).toEqual(['shop.war']);
    expect(user.read('JVM', 'deployment.client.name')).toEqual(['JVM']);
    expect(user.read('shop.war', 'owner.name')).toEqual(['Model']);
    expect([...user.faults, ...user.edges]).toEqual([]);
  });

  test('nodes grow round an artifact whose name has grown', () => {
    const user = site();
    const name = 'the-shop-with-a-very-long-name-and-all-of-its-libraries-1.0.0-SNAPSHOT.war';
    user.retype(user.view('shop.war'), name);
    const [server, machine, artifact] = ['Server', 'JVM', name].map((one) => user.view(one).bounds);
    expect([containsRect(server, machine), containsRect(machine, artifact)]).toEqual([true, true]);
  });

  test('dragging an artifact across moves its deployment', () => {
    const user = site().carry('shop.war', { x: 750, y: 150 });
    expect(user.all('Deployment').flatMap((one) => user.read(one, 'location.name'))).toEqual([
      'Backup',
    ]);
  });

  test('a line deploys too, and gives way when the artifact is put in the node', () => {
    const user = site().join('Deployment', 'dump.sql', 'Backup');
    expect(user.read('Backup', 'deployment.deployedArtifact.name')).toEqual(['dump.sql']);
    user.carry('dump.sql', { x: 750, y: 150 });
    expect(user.read('Backup', 'deployment')).toHaveLength(1);
    expect(user.edges).toEqual([]);
  });

  test('an artifact whose deployment is deleted is put out of the node', () => {
    const user = site();
    user.editor.edit('Delete', [destroy(user.all('Deployment')[0].id)]);
    expect(user.view('shop.war').model.parent).toBe('main');
    expect(user.all('Deployment')).toEqual([]);
  });

  test('one that is dropped from the explorer on a node is deployed there', () => {
    const user = site().select('dump.sql').key('Delete');
    user.editor.showElements([user.element('dump.sql').id], { at: { x: 680, y: 145 } });
    expect(user.read('Backup', 'deployment.supplier.name')).toEqual(['dump.sql']);
    expect(user.edges).toEqual([]);
  });

  test('paths join nodes, and an artifact manifests a component', () => {
    const user = site()
      .draw('Component', 'Shop', 300, 550)
      .join('CommunicationPath', 'Server', 'Backup');
    user.join('Manifestation', 'shop.war', 'Shop').join('CommunicationPath', 'Backup', 'dump.sql');
    expect(user.read(user.all('CommunicationPath')[0], 'endType.name')).toEqual([
      'Backup',
      'Server',
    ]);
    expect(user.read('shop.war', 'manifestation.utilizedElement.name')).toEqual(['Shop']);
    expect(user.notices).toEqual(['A communication path joins nodes.']);
  });

  test('a specification shows its locations', () => {
    const user = site().draw('DeploymentSpecification', 'web.xml', 300, 550);
    user.editor.edit('Set', [
      set(user.element('web.xml').id, { attributes: { executionLocation: '/opt' } }),
    ]);
    expect(user.labelOf('web.xml')).toBe('«deployment spec»\nweb.xml\nexecutionLocation = /opt');
  });
});

test.for(['cash-machine', 'web-shop', 'car', 'servers'])('the sample %s has no problem', (name) => {
  const user = new StructureBoard('class');
  user.open(
    readFileSync(new URL(`../../../../public/examples/${name}.armature`, import.meta.url), 'utf8'),
  );
  expect([user.notices, user.faults, validateDocument(user.domain)]).toEqual([[], [], []]);
  expect(user.edges.length).toBeGreaterThan(3);
});

test('validation tells of a port that its part has lost, and of ports that do not fit', () => {
  const user = car().join('Connector', 'engine/drive', 'rear/hub');
  const problems = () => validateDocument(user.domain).map(({ message }) => message);
  user
    .retype(user.shape('engine/drive'), 'drive: Power')
    .retype(user.shape('rear/hub'), 'hub: ~Torque');
  expect(problems()).toEqual(['“hub” requires “Torque”, which “drive” does not provide.']);
  user.retype(user.shape('rear/hub'), 'hub: ~Power').retype(user.view('rear'), 'rear: Engine');
  expect(problems()).toEqual(['It ends on “hub”, which is no port of “rear”.']);
});
