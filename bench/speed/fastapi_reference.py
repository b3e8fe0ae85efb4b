"""The five workloads as FastAPI's documentation would have them, on Aether's own tables."""

import hashlib
import hmac
import os
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Annotated, Any, Generic, Literal, TypeVar

from fastapi import Depends, FastAPI, Header, HTTPException
from pydantic import BaseModel, ConfigDict, Field, Json, create_model
from sqlalchemy import JSON, Boolean, MetaData, create_engine, event, func, or_, select
from sqlalchemy.orm import DeclarativeBase, Session, aliased, sessionmaker

from aether.db.text_keys.declaring import SEARCH_KEY
from aether.tenancy.ids import new_id

engine = create_engine(os.environ["DATABASE_URL"], pool_size=40, isolation_level="READ COMMITTED")
new_session = sessionmaker(engine, expire_on_commit=False)
tables = MetaData()


@event.listens_for(tables, "column_reflect")
def _restore_type(_inspector: Any, _table: Any, column: dict[str, Any]) -> None:
    if column["name"].endswith("_json") or column["name"] in ("permissions", "capabilities"):
        column["type"] = JSON(none_as_null=True)
    elif str(column["type"]) == "TINYINT":
        column["type"] = Boolean()


tables.reflect(engine)


class Base(DeclarativeBase):
    metadata = tables


def _mapped(table: str) -> Any:
    options = {"exclude_properties": [SEARCH_KEY]}
    return type(table, (Base,), {"__table__": tables.tables[table], "__mapper_args__": options})


Account, ApiKey, Site, Domain = map(_mapped, ("account", "api_key", "site", "site_domain"))
Badge, Exhibit, Lead = map(_mapped, ("event_badge", "event_exhibit", "event_exhibit_tracking"))
Zone = _mapped("lu_v3_time_zone")


def _schema(model: Any, *, without: tuple[str, ...] = (), **more: Any) -> Any:
    """Every column, and each ID under its other names, as Aether returns them."""
    table, declared = model.__table__, {}
    for column in table.columns:
        if column.name not in (*without, SEARCH_KEY):
            kind = Any if isinstance(column.type, JSON) else column.type.python_type | None
            declared[column.name] = (kind, ...)
    names = {f"{c.name}_random": c.name for c in table.columns if c.foreign_keys}
    names |= {f"{table.name}_id": "id", f"{table.name}_id_random": "id"}
    declared |= {
        name: (str | None, Field(validation_alias=source)) for name, source in names.items()
    }
    config = ConfigDict(from_attributes=True, populate_by_name=True)
    return create_model(table.name, __config__=config, **declared, **more)


_FROM_BADGE = ("full_name", "email", "professional_title", "affiliations", "location", "country")
BadgeOut = _schema(Badge)
DomainOut = _schema(Domain, without=("access_key",))
LeadOut = _schema(
    Lead,
    event_exhibit_name=(str, ...),
    **{f"event_badge_{name}": (str | None, ...) for name in _FROM_BADGE},
)
T = TypeVar("T")


class Reply(BaseModel, Generic[T]):
    data: T
    meta: dict[str, Any] = {"status_code": 200, "status_name": "OK", "success": True}


class ZoneOut(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    id: str
    lu_time_zone_id: str = Field(validation_alias="id")
    lu_time_zone_id_random: str = Field(validation_alias="id")
    group: str
    label: str
    name: str = Field(validation_alias="group")
    name_override: str | None
    description: str | None
    priority: bool
    sort: int | None
    enable: bool
    hide: bool
    source: str
    account_id: str | None
    account_id_random: str | None = Field(validation_alias="account_id")
    for_type: str | None
    for_id: str | None
    for_id_random: str | None = Field(validation_alias="for_id")


class Condition(BaseModel):
    field: str
    op: Literal["eq", "startswith"]
    value: str


class Search(BaseModel):
    conditions: list[Condition] = Field(alias="and")


class NewLead(BaseModel):
    event_exhibit_id: str
    event_badge_id: str
    exhibitor_notes: str | None = None


def get_session() -> Iterator[Session]:
    with new_session() as session:
        yield session


Database = Annotated[Session, Depends(get_session)]


def get_account(session: Database, x_aether_api_key: Annotated[str, Header()]) -> str:
    digest = hashlib.sha256(x_aether_api_key.encode()).hexdigest()
    found = select(ApiKey, Account.enable).join(Account).where(ApiKey.key_hash == digest)
    key, account_enabled = session.execute(found).first() or (None, False)
    if not (account_enabled and key.enable) or key.revoked_on:
        raise HTTPException(403)
    if key.expires_on and key.expires_on.replace(tzinfo=UTC) < datetime.now(UTC):
        raise HTTPException(403)
    return key.account_id


AccountId = Annotated[str, Depends(get_account)]
app = FastAPI()


@app.get("/v3/crud/event_badge/{badge_id}", response_model=Reply[BadgeOut])
def get_badge(badge_id: str, session: Database, account_id: AccountId) -> Any:
    badge = session.get(Badge, badge_id)
    if badge is None or badge.account_id != account_id:
        raise HTTPException(404)
    return {"data": badge}


@app.post("/v3/crud/event_badge/search", response_model=Reply[list[BadgeOut]])
def search_badges(
    search: Search, order_by_li: Json, session: Database, account_id: AccountId, limit: int = 100
) -> Any:
    columns = Badge.__table__.columns
    query = select(Badge).filter_by(account_id=account_id, enable=True, hide=False)
    for test in search.conditions:
        column = columns[test.field]
        query = query.where(
            column == test.value if test.op == "eq" else column.like(f"{test.value}%")
        )
    order = [
        columns[name].desc() if way == "DESC" else columns[name]
        for name, way in order_by_li.items()
    ]
    return {"data": session.scalars(query.order_by(*order, Badge.id).limit(limit)).all()}


@app.post("/v3/crud/site_domain/search", response_model=Reply[list[DomainOut]])
def handshake(search: Search, session: Database, account_id: AccountId) -> Any:
    asked = {test.field: test.value for test in search.conditions}
    query = select(Domain, Site).join(Site).where(Domain.enable, Site.enable)
    query = query.where(Domain.fqdn == asked["fqdn"], Domain.account_id == account_id)
    found = []
    for domain, site in session.execute(query):
        required = site.access_key or domain.access_key
        if not required or hmac.compare_digest(required, asked.get("access_key", "")):
            found.append(
                DomainOut.model_validate(domain).model_copy(update={"cfg_json": site.cfg_json})
            )
    return {"data": found}


@app.get("/v3/lookup/time_zone/list", response_model=Reply[list[ZoneOut]])
def list_time_zones(session: Database, account_id: AccountId) -> Any:
    place = func.row_number().over(partition_by=Zone.group_key, order_by=Zone.account_id.desc())
    in_scope = or_(Zone.account_id.is_(None), Zone.account_id == account_id)
    ranked = select(Zone, place.label("place")).where(in_scope, Zone.for_id.is_(None)).subquery()
    winner, base = ranked.c, aliased(Zone)
    label = func.coalesce(winner.name_override, base.name_override, winner.group).label("label")
    priority = func.coalesce(winner.priority, base.priority, False).label("priority")
    sort = func.coalesce(winner.sort, base.sort).label("sort")
    own = ("id", "group", "name_override", "description", "enable", "hide")
    query = (
        select(*(winner[name] for name in (*own, "account_id", "for_type", "for_id")))
        .add_columns(label, priority, sort)
        .add_columns(func.if_(winner.account_id.is_(None), "global", "account").label("source"))
        .outerjoin_from(
            ranked, base, (base.scope_key == "::") & (base.group_key == winner.group_key)
        )
        .where(winner.place == 1, winner.enable, ~winner.hide)
        .order_by(priority.desc(), sort.is_(None), sort, label)
    )
    return {"data": session.execute(query).all()}


@app.post("/v3/crud/event_exhibit_tracking/", response_model=Reply[LeadOut])
def create_lead(new: NewLead, session: Database, account_id: AccountId) -> Any:
    exhibit, badge = (
        session.get(Exhibit, new.event_exhibit_id),
        session.get(Badge, new.event_badge_id),
    )
    if not (exhibit and badge and exhibit.account_id == badge.account_id == account_id):
        raise HTTPException(403)
    if exhibit.event_id != badge.event_id or badge.allow_tracking is False:
        raise HTTPException(400)
    times = dict.fromkeys(("created_on", "updated_on", "scanned_on"), datetime.now(UTC))
    flags = {"enable": True, "hide": False, "priority": False}
    lead = Lead(
        id=new_id(), account_id=account_id, event_id=badge.event_id, **times, **flags, **dict(new)
    )
    session.add(lead)
    session.commit()
    lead.event_exhibit_name = exhibit.name
    for name in _FROM_BADGE:
        value = getattr(badge, f"{name}_override", None) or getattr(badge, name)
        setattr(lead, f"event_badge_{name}", value)
    return {"data": lead}
