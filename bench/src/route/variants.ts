import {
  ForbiddenException,
  Injectable,
  UnauthorizedException,
  UseGuards,
  type CanActivate,
  type ExecutionContext,
  type ModuleMetadata,
} from '@nestjs/common';
import { configOf, type Key } from '../tokens.js';

interface Claims {
  sub: string;
  roles: string[];
}
interface Request {
  headers: { authorization?: string };
  params: { id: string };
  user: Claims;
}

export interface Settings {
  key: Key;
  cacheSize: number;
}

/** The route's decorator, and what its module needs. */
type Setup = ModuleMetadata & { decorator: MethodDecorator };

const requestOf = (context: ExecutionContext): Request => context.switchToHttp().getRequest<Request>();

function tokenOf({ headers: { authorization } }: Request): string {
  if (!authorization?.startsWith('Bearer ')) throw new UnauthorizedException();
  return authorization.slice(7);
}

function checkRoleAndOwner({ sub, roles }: Claims, request: Request): true {
  if (!roles.includes('USER') || sub !== request.params.id) throw new ForbiddenException();
  return true;
}

function guardOn(verify: (token: string) => Claims): Setup {
  const guard: CanActivate = {
    canActivate(context) {
      const request = requestOf(context);
      try {
        request.user = verify(tokenOf(request));
      } catch {
        throw new UnauthorizedException();
      }
      return checkRoleAndOwner(request.user, request);
    },
  };
  return { decorator: UseGuards(guard) };
}

/** Each is set up as its own documentation shows, and loads only its own packages. */
export const VARIANTS: Record<string, (settings: Settings) => Promise<Setup>> = {
  open: async () => ({ decorator: () => undefined }),

  // The open route again. Its ratio to the first shows how large a difference is only noise.
  control: async () => ({ decorator: () => undefined }),

  async 'rest-security'({ key, cacheSize }) {
    const { JwtSecurityController } = await import('@rest-security/jwt');
    const { Security, SecurityModule } = await import('@rest-security/nest');
    const jwt = new JwtSecurityController({ ...configOf(key), cache: { maxEntries: cacheSize } });
    return {
      decorator: Security({ roles: ['USER'], sameUser: 'id' }),
      imports: [SecurityModule.forRoot({ sessions: jwt, users: jwt })],
    };
  },

  async 'fast-jwt'({ key: { alg, text }, cacheSize }) {
    const { createVerifier } = await import('fast-jwt');
    return guardOn(createVerifier({ key: text, algorithms: [alg], cache: cacheSize }));
  },

  // The limit for any guard. It verifies a token once, and never looks at its expiry again.
  async Map({ key: { alg, text } }) {
    const { createVerifier } = await import('fast-jwt');
    const verify: (token: string) => Claims = createVerifier({ key: text, algorithms: [alg] });
    const known = new Map<string, Claims>();
    return guardOn((token) => known.get(token) ?? (known.set(token, verify(token)).get(token) as Claims));
  },

  async '@nestjs/jwt'({ key: { alg, text } }) {
    const { JwtService } = await import('@nestjs/jwt');
    const service = new JwtService({
      [alg === 'HS256' ? 'secret' : 'publicKey']: text,
      verifyOptions: { algorithms: [alg] },
    });
    return guardOn((token) => service.verify<Claims>(token));
  },

  async Passport({ key: { alg, text } }) {
    const { AuthGuard, PassportStrategy } = await import('@nestjs/passport');
    const { ExtractJwt, Strategy } = await import('passport-jwt');
    @Injectable()
    class JwtStrategy extends PassportStrategy(Strategy) {
      constructor() {
        super({
          jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
          secretOrKey: text,
          algorithms: [alg],
        });
      }

      validate(claims: Claims): Claims {
        return claims;
      }
    }
    const owner: CanActivate = {
      canActivate: (context) => checkRoleAndOwner(requestOf(context).user, requestOf(context)),
    };
    return { decorator: UseGuards(AuthGuard('jwt'), owner), providers: [JwtStrategy] };
  },
};
