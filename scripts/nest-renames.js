// Each private member and metadata key of Nest that the source relies on, and how to rename it so that Nest still works.

/** `pattern` matches only the name. `files` narrows a name that Nest also uses for something else. */
const member = (
  name,
  { pattern = `(?<![\\w/-])${name.split('.').at(-1)}(?![\\w-]|\\.js)`, ...rest } = {},
) => ({
  name,
  pattern: new RegExp(pattern, 'g'),
  ...rest,
});

const key = (name, constant = '', rest = {}) => ({
  name: `the key ${name}`,
  pattern: new RegExp(`(?<=${constant && `\\b${constant} = `}['"\`])${name}(?=['"\`])`, 'g'),
  ...rest,
});

/** As a key of an object or in quotes, the name is the public option of `@Module`. */
const listOfModule = (name) =>
  member(`Module.${name}`, {
    pattern: `(?<![\\w/'-])${name}(?![\\w':-]|\\.js)`,
    files: /^(core|microservices|websockets)\//,
  });

const graphqlKey = (name) => key(name, '', { app: 'graphql' });

export const RENAMES = [
  member('InterceptorsConsumer.intercept', {
    pattern: /(?<=interceptorsConsumer\.)intercept\b|\bintercept(?=\(interceptors,)/,
  }),
  member('ExceptionsHandler.next', { pattern: /(?<=exceptionsHandler\.)next\b|\bnext(?=\(exception,)/ }),
  member('ExceptionsHandler.applicationRef'),
  member('ExternalContextCreator.create', {
    pattern:
      /(?<=externalContextCreator\.)create\b|\bcreate(?=\(instance, callback, methodName, metadataKey)/,
  }),
  member('RoutePathFactory.create', {
    pattern: /(?<=routePathFactory\.)create\b|\bcreate(?=\(metadata, requestMethod)/,
  }),
  member('Injector.instantiateClass', { files: /\/injector\.js$/ }),
  member('ModuleRef.instantiateClass', { files: /\/module(-ref)?\.js$/ }),
  member('Injector.getAliasedWrapper', { majors: [12] }),
  member('InstanceLoader.createInstances'),
  member('InstanceLoader.container', { files: /\/instance-loader\.js$/ }),
  member('InstanceLoader.injector', { files: /\/instance-loader\.js$/ }),
  member('NestContainer.getModules'),
  member('ModulesContainer.applicationId'),
  member('Module.addInjectable'),
  member('Module.injectables'),
  listOfModule('controllers'),
  listOfModule('providers'),
  member('InstanceWrapper.mergeWith', { files: /^core\// }),
  member('InstanceWrapper.isAlias'),
  member('InstanceWrapper.isNotMetatype'),
  member('InstanceWrapper.getInstanceByContextId'),
  member('InstanceWrapper.getCtorMetadata'),
  member('InstanceWrapper.isDependencyTreeStatic'),
  member('InstanceWrapper.metatype'),
  member('InstanceWrapper.instance'),
  member('InstanceWrapper.token'),
  member('InstanceWrapper.host', {
    pattern: /(?<!-|-graph\.)\bhost\b(?!-)/,
    files: /^core\/(injector|inspector|discovery)\//,
  }),
  member('ClientGrpcProxy.createServiceMethod'),
  key('path', 'PATH_METADATA'),
  key('__routeArguments__'),
  key('websockets:is_gateway'),
  graphqlKey('graphql:resolver_type'),
  graphqlKey('graphql:resolver_name'),
  graphqlKey('graphql:resolve_property'),
  graphqlKey('graphql:resolve_reference'),
  graphqlKey('graphql:field_resolver_middleware'),
  graphqlKey('GqlModuleOptions'),
];

/** Start-up learns these from Nest's decorators, so the app must be right with all of them renamed at once. */
export const LEARNED_KEYS = [
  key('method', 'METHOD_METADATA'),
  key('host', 'HOST_METADATA'),
  key('__version__'),
  key('__module_path__'),
  key('__guards__'),
  key('__interceptors__'),
  key('__responsePassthrough__'),
  key('__sse__'),
  key('scope:options'),
  key('microservices:pattern'),
  key('microservices:handler_type'),
  key('websockets:message_mapping'),
  key('websockets:gateway_options'),
  key('message', 'MESSAGE_METADATA'),
];
